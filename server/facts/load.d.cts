/** The tables that scripts/generate-server-facts.js writes, by name. */
declare function loadFacts(): Record<string, unknown[]>;
export = loadFacts;
