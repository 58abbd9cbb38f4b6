import { pathToFileURL } from "node:url";
import { beforeAll } from "vitest";
import { ROOT } from "../repository.js";
import { testCommand } from "./command-suite.js";
import { Project } from "./project.js";

const project = new Project();
// npm clones the repository, so this tests the last commit, not the working tree.
beforeAll(() => project.install(`git+${pathToFileURL(ROOT).href.replace(/\/$/, "")}`));

testCommand(project);
