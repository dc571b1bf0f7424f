/** The style for a width that `option.length` has checked. A bare number is in pixels. */
export function widthStyle(length: string | undefined): string | undefined {
  return length && `width: ${length}${/\d$/.test(length) ? 'px' : ''};`
}
