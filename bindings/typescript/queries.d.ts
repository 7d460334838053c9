// The build embeds a query file as its text.
declare module '*.scm' {
  const source: string;
  export default source;
}
