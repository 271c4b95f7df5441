name: Site
on:
  push:
    branches: [main]
concurrency: site
permissions:
  contents: read
  pages: write
  id-token: write
jobs:
  deploy:
    runs-on: ubuntu-latest
    environment: github-pages
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm run site:build
      - uses: actions/upload-pages-artifact@v3
        with:
          path: apps/docs/dist
      - uses: actions/deploy-pages@v4
