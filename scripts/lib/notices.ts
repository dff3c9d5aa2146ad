/** One licence of one library. */
export interface Notice {
  name: string;
  version: string;
  text: string;
}

/** A section of THIRD-PARTY-LICENSES.txt. Each text stands once, under all that use it. */
export function formatNotices(title: string, notices: Notice[]): string {
  const users = new Map<string, string[]>();
  for (const { name, version, text } of notices) {
    const tidy = text.replace(/[ \t\r]+$/gm, "").trim();
    users.set(tidy, [...(users.get(tidy) ?? []), `Used by: ${name} ${version}`]);
  }
  const entries = [...users].map(([text, names]) => `${names.join("\n")}\n\n${text}`);
  return `${[title, ...entries].join(`\n\n${"-".repeat(80)}\n`)}\n`;
}
