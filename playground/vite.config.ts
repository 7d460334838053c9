import { defineConfig } from 'vite';

export default defineConfig({
  // Relative URLs let the built site stand in any folder of any host.
  base: './',
});
