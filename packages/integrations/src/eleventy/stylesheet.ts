/** The name of our stylesheet at the top of the built site. */
export const STYLESHEET = 'markmoor.css'

/** Where a link goes so that the site's own styles come after it: before the first of them, or at the end of the head. */
const PLACE = /<link\b[^>]*\bstylesheet\b|<style\b|<\/head>|<body\b|<main\b/i

/** A transform of Eleventy that links each whole HTML page to the stylesheet. */
export function linkStylesheet(
  this: { page: { url: string | false; outputPath: string | false } },
  html: string,
): string {
  const { url, outputPath } = this.page
  if (!url || !String(outputPath).endsWith('.html') || !/<!doctype html|<head[\s>]/i.test(html)) return html
  // A relative address holds under any `pathPrefix`.
  const href = '../'.repeat(url.split('/').length - 2) + STYLESHEET
  return html.replace(PLACE, (next) => `<link rel="stylesheet" href="${href}">${next}`)
}
