/** The build turns a style sheet into its text. */
declare module "*.css" {
  const text: string;
  export default text;
}

/** The 256 characters of each single-byte character set, which the build asks iconv-lite for. */
declare module "generated:charsets" {
  const tables: Readonly<Record<string, string>>;
  export default tables;
}

/** The text of the files in library/ that an interpreter without Tk can use, by their paths there. */
declare module "generated:library" {
  const files: Readonly<Record<string, string>>;
  export default files;
}
