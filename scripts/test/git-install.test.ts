import { beforeAll } from "vitest";
import { testCommand } from "./command-suite.js";
import { Project } from "./project.js";

const project = new Project();
beforeAll(() => project.installFromGit());

testCommand(project);
