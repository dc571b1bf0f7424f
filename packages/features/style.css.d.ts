// Lets TypeScript resolve `import '@markmoor/features/style.css'`.
export {}
