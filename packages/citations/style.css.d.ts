// Lets TypeScript resolve `import 'markmoor/style.css'`.
export {}
