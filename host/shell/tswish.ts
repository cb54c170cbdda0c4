import { fileURLToPath } from "node:url";
import { main } from "./main.ts";

main(fileURLToPath(new URL("..", import.meta.url)), "tswish");
