#!/usr/bin/env node
const { Launcher } = require("../dist/launch.cjs");

new Launcher().run("tstclsh");
