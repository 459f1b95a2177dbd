import { defineConfig } from 'vite';
import { writeServiceWorker } from './service-worker/build.js';

export default defineConfig({
  // Relative, so that the same files work under any path.
  base: './',
  // Pixi alone is larger than the default warning's limit.
  build: { chunkSizeWarningLimit: 1000 },
  plugins: [{ name: 'service-worker', writeBundle: ({ dir }) => writeServiceWorker(dir) }],
  worker: { format: 'es' },
  // `npm run dev` runs the real server on this port, beside Vite.
  server: { host: '127.0.0.1', proxy: { '/socket.io': { target: 'ws://127.0.0.1:3001', ws: true } } },
});
