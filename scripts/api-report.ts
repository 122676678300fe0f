import { basename, join } from "node:path";
import { Extractor, ExtractorConfig, ExtractorLogLevel } from "@microsoft/api-extractor";
import { PACKAGES, ROOT, entriesOf } from "./packages.js";

// Compares the public API of the built packages with the reports in api/, or with --update rewrites them.
const update = process.argv.includes("--update");
const quiet = { default: { logLevel: ExtractorLogLevel.None } };

for (const folder of PACKAGES) {
  // An `internal` entry promises nothing.
  for (const entry of entriesOf(folder).filter((name) => name !== "internal")) {
    const declarations = join(folder, "dist", `${entry}.d.ts`);
    const name = entry === "index" ? basename(folder) : `${basename(folder)}-${entry}`;
    const config = ExtractorConfig.prepare({
      packageJsonFullPath: join(folder, "package.json"),
      configObjectFullPath: undefined,
      configObject: {
        projectFolder: folder,
        mainEntryPointFilePath: declarations,
        newlineKind: "lf",
        compiler: {
          overrideTsconfig: {
            compilerOptions: {
              strict: true,
              module: "NodeNext",
              target: "ES2023",
              types: ["node"],
            },
            files: [declarations],
          },
        },
        apiReport: {
          enabled: true,
          reportFileName: name,
          reportFolder: join(ROOT, "api"),
          reportTempFolder: join(ROOT, "out", "api"),
          includeForgottenExports: true,
        },
        messages: { extractorMessageReporting: quiet, tsdocMessageReporting: quiet },
      },
    });
    if (!Extractor.invoke(config, { localBuild: update, printApiReportDiff: !update }).succeeded) {
      console.error(
        `The API of ${name} is not as api/ has it. If that is meant, run: npm run api -- --update`,
      );
      process.exitCode = 1;
    }
  }
}
