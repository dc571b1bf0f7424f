packages:
  - packages/*

# The generators are optional peers, which pnpm would install here. Only the examples need them.
overrides:
  "@11ty/eleventy": "-"
  "@docusaurus/core": "-"
  astro: "-"
  vitepress: "-"
