import react from "@vitejs/plugin-react";
import { defineConfig } from "vitest/config";

const server = process.env.FAULTLINE_URL ?? "http://127.0.0.1:8080";

export default defineConfig({
  plugins: [react()],
  // The content security policy allows no data: addresses, so no asset may be inlined.
  build: {
    license: { fileName: "third-party.txt" },
    assetsInlineLimit: 0,
    cssCodeSplit: false,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 1000,
  },
  server: { proxy: { "/api": { target: server, changeOrigin: true, headers: { origin: server } } } },
  test: { include: ["src/**/*.test.ts"] },
});
