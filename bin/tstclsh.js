#!/usr/bin/env node
import "../dist/tstclsh.js";
