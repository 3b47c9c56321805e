import { existsSync, writeFileSync } from "node:fs";
import openapiTS, { astToString } from "openapi-typescript";

const spec = new URL("../../server/openapi.json", import.meta.url);
const empty = { openapi: "3.1.0", info: { title: "Faultline", version: "1" }, paths: {} };
const types = await openapiTS(existsSync(spec) ? spec : empty, { defaultNonNullable: false });
writeFileSync(new URL("../src/api/schema.d.ts", import.meta.url), astToString(types));
