/** A path within the site, such as "/tools/", under the sub-path that the site was built for. */
export function sitePath(path: string): string {
  return import.meta.env.BASE_URL.replace(/\/$/, '') + path;
}
