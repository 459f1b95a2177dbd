import { defineConfig } from 'vite';

export default defineConfig({
  // Pixi alone is larger than the default warning's limit.
  build: { chunkSizeWarningLimit: 1000 },
});
