/**
 * The source of a regular expression for the name of a role or directive, with Sphinx's domains.
 * The lengths are bounded so that a run of colons and letters is rejected in constant time.
 */
export const NAME = '[A-Za-z][\\w+.-]{0,63}(?::[A-Za-z][\\w+.-]{0,63}){0,2}'
