import type { Kind, Language } from "./schema.ts";

export interface KindInfo {
  /** The folder under `content/`, and the first part of the URL. */
  folder: string;
  label: string;
  title: string;
  leadIn: string;
}

export const KINDS: Record<Kind, KindInfo> = {
  constructor: {
    folder: "constructors",
    label: "Constructor",
    title: "Constructors",
    leadIn: "I want to create an iterator from…",
  },
  adapter: {
    folder: "adapters",
    label: "Adapter",
    title: "Adapters",
    leadIn: "I have an iterator and I want to…",
  },
  consumer: {
    folder: "consumers",
    label: "Consumer",
    title: "Consumers",
    leadIn: "I want a result, so I need to…",
  },
  other: { folder: "other", label: "Other", title: "Other", leadIn: "I want to…" },
};

export const KIND_IDS = Object.keys(KINDS) as Kind[];

export const LANGUAGE_LABELS: Record<Language, string> = {
  rust: "Rust",
  javascript: "JavaScript",
  lodash: "lodash",
  python: "Python",
  csharp: "C# LINQ",
};

export const LANGUAGE_IDS = Object.keys(LANGUAGE_LABELS) as Language[];
