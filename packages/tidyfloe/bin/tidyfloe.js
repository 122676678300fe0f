#!/usr/bin/env node
import { main } from "@tidyfloe/cli/internal";

await main(process.argv.slice(2));
