import { createHash } from "node:crypto";
import type { Plugin } from "vite";

const ALWAYS = ["default-src 'none'", "base-uri 'none'", "form-action 'none'"];

/** Confines index.html to its own origin. Static hosts send no headers, hence a meta element. */
export function contentSecurityPolicy(): Plugin {
  return {
    name: "omegalab:content-security-policy",
    apply: "build",
    transformIndexHtml: {
      order: "post",
      handler: (html) =>
        withPolicy(html, [
          `script-src 'self' ${hashes(inlineScripts(html))} 'wasm-unsafe-eval'`,
          "style-src 'self'",
          "img-src 'self' data: blob:",
          "connect-src 'self'",
          "worker-src 'self'",
        ]),
    },
  };
}

/** Confines a page that holds all its parts to those parts: it can reach no server at all. */
export function withInlinePolicy(html: string, scripts: string[], styles: string[]): string {
  return withPolicy(html, [
    `script-src ${hashes(scripts)} 'wasm-unsafe-eval'`,
    `style-src ${hashes(styles)}`,
    "img-src data: blob:",
    "connect-src data:",
    "worker-src blob:",
  ]);
}

/** A hash in the form that policies and subresource integrity share. */
export function integrity(content: string | Uint8Array): string {
  return `sha256-${createHash("sha256").update(content).digest("base64")}`;
}

function hashes(texts: string[]): string {
  return texts.map((text) => `'${integrity(text)}'`).join(" ");
}

function inlineScripts(html: string): string[] {
  return [...html.matchAll(/<script[^>]*>([^<]+)<\/script>/g)].map(([, code]) => code);
}

function withPolicy(html: string, directives: string[]): string {
  const charset = /<meta charset[^>]*>/;
  if (!charset.test(html)) throw new Error("index.html must begin with <meta charset>");
  const policy = [...ALWAYS, ...directives].join("; ");
  return html.replace(charset, `$&<meta http-equiv="Content-Security-Policy" content="${policy}">`);
}
