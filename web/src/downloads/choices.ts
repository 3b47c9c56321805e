import type { paths } from "../api/schema";

export type Wanted = NonNullable<paths["/api/v1/analyses/{id}/download"]["get"]["parameters"]["query"]>;
export type Format = NonNullable<Wanted["format"]>;
/** The forms of the worksheet. The control plan is exported from its own screen. */
export type Form = Exclude<Wanted["form"], "control-plan" | undefined>;

export const formats: Record<Format, { name: string; note: string; hasForms: boolean }> = {
  xlsx: { name: "Excel workbook (.xlsx)", note: "With live formulas, to go on editing", hasForms: true },
  pdf: { name: "Report (.pdf)", note: "Summary, worksheet and scales, to print", hasForms: true },
  html: { name: "Report (.html)", note: "One file, for any browser", hasForms: true },
  md: { name: "Report (.md)", note: "Markdown, for a wiki or a repository", hasForms: true },
  csv: { name: "Worksheet (.csv)", note: "The rows only", hasForms: false },
  json: { name: "Faultline file (.fmea.json)", note: "The whole analysis, with its scheme", hasForms: false },
};

export const forms: Record<Form, { name: string; note: string }> = {
  classic: { name: "Classic", note: "From item and function to RPN and actions, as in AIAG's 4th edition" },
  "aiag-vda-design": { name: "AIAG-VDA design", note: "Next higher level, focus element, next lower level" },
  "aiag-vda-process": { name: "AIAG-VDA process", note: "Process item, step and work element" },
  criticality: { name: "Criticality", note: "Effects at three levels, failure rates, Cm and Cr" },
  "ethical-register": {
    name: "Ethical risk register",
    note: "Classic, with families, drivers and treatments",
  },
};
