#!/usr/bin/env node
import "../dist/tswish.js";
