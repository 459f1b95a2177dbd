import { InputError } from '../input-error.ts';

/** Like `JSON.parse`, but its error names the line, if the engine reports a position. */
export function parseJson(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /position (\d+)/.exec(message)?.[1];
    const fault = new InputError(`not valid JSON (${message.replace(/\p{Cc}+/gu, ' ')})`);
    throw position === undefined ? fault : fault.at(`line ${json.slice(0, Number(position)).split('\n').length}`);
  }
}
