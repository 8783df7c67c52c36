import { defineConfig } from 'vite';

export default defineConfig({
  // The built files then work from any folder of a site.
  base: './',
  // Vite would otherwise learn of a worker's imports late, and reload the page for them.
  optimizeDeps: { entries: ['src/**/*.{ts,tsx}'] },
  // The largest piece detects old encodings, and loads only when a file needs it.
  build: { chunkSizeWarningLimit: 1500 },
  server: { port: Number(process.env.PORT) || 5173 },
});
