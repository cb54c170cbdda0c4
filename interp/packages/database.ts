/** The packages that an interpreter has, and those that it knows how to load. */

import { asCompletion, TclError } from "../errors.ts";
import type { Interp } from "../interp.ts";
import type { Steps } from "../steps.ts";
import { formatList } from "../values/list-syntax.ts";
import type { Value } from "../values/value.ts";
import { inHashOrder } from "../variables/hash-order.ts";
import { type Requirement, satisfies, Version } from "./version.ts";

interface Offer {
  readonly version: Version;
  script: Value;
}

interface Package {
  provided?: Version;
  /** The version whose script is running. */
  loading?: Version;
  readonly offers: Offer[];
}

const CORE_PACKAGES = { Tcl: "8.6.13", TclOO: "1.1.0", "tcl::tommath": "8.6.13", zlib: "2.0.1" };

export class PackageDatabase {
  unknownHandler = "";
  prefersLatest: boolean;
  private readonly interp: Interp;
  private readonly packages = new Map<string, Package>();

  constructor(interp: Interp) {
    this.interp = interp;
    this.prefersLatest = interp.host.environment?.get("TCL_PKG_PREFER_LATEST") !== undefined;
    for (const [name, version] of Object.entries(CORE_PACKAGES)) this.provide(name, new Version(version));
    this.offer("TclOO", new Version(CORE_PACKAGES.TclOO), "# Built in");
  }

  names(): string[] {
    return inHashOrder(this.packages.keys()).filter((name) => this.provided(name) || this.offers(name).length > 0);
  }

  forget(name: string): void {
    this.packages.delete(name);
  }

  provided(name: string): Version | undefined {
    return this.packages.get(name)?.provided;
  }

  isLoading(name: string): boolean {
    return this.packages.get(name)?.loading !== undefined;
  }

  provide(name: string, version: Version): void {
    const entry = this.entry(name);
    entry.provided ??= version;
    if (entry.provided.compare(version) !== 0) {
      const message = `conflicting versions provided for package "${name}": ${entry.provided.text}, then ${version.text}`;
      throw new TclError(message, "TCL PACKAGE VERSIONCONFLICT");
    }
  }

  offers(name: string): readonly Offer[] {
    return this.packages.get(name)?.offers ?? [];
  }

  findOffer(name: string, version: Version): Offer | undefined {
    return this.offers(name).find((offer) => offer.version.compare(version) === 0);
  }

  offer(name: string, version: Version, script: Value): void {
    const known = this.findOffer(name, version);
    if (known) known.script = script;
    else this.entry(name).offers.push({ version, script });
  }

  /** Loads a package unless it is there already, and gives its version. */
  *require(name: string, requirements: readonly Requirement[]): Steps {
    yield* this.loadBestOffer(name, requirements);
    if (!this.provided(name) && this.unknownHandler !== "") {
      const texts = requirements.length > 0 ? requirements.map((requirement) => requirement.text) : ["0-"];
      yield* this.run(`${this.unknownHandler} ${formatList([name, ...texts])}`, "package unknown", "");
      yield* this.loadBestOffer(name, requirements);
    }
    const version = this.provided(name);
    if (!version) throw new TclError(`can't find package ${name}${describe(requirements)}`, "TCL PACKAGE UNFOUND");
    if (satisfies(version, requirements)) return version.text;
    const message = `version conflict for package "${name}": have ${version.text}, need${describe(requirements)}`;
    throw new TclError(message, "TCL PACKAGE VERSIONCONFLICT");
  }

  private entry(name: string): Package {
    const entry = this.packages.get(name) ?? { offers: [] };
    this.packages.set(name, entry);
    return entry;
  }

  private *loadBestOffer(name: string, requirements: readonly Requirement[]): Steps<void> {
    const entry = this.packages.get(name);
    if (!entry || entry.provided) return;
    if (entry.loading) {
      const attempt = `attempt to provide ${name} ${entry.loading.text} requires ${name}${describe(requirements)}`;
      throw new TclError(`circular package dependency: ${attempt}`, "TCL PACKAGE CIRCULARITY");
    }
    const suitable = entry.offers.filter(({ version }) => satisfies(version, requirements));
    suitable.sort((one, other) => other.version.compare(one.version));
    const best = suitable.find(({ version }) => this.prefersLatest || version.isStable) ?? suitable[0];
    if (best) yield* this.load(name, best);
  }

  /** The script may forget the package, so its entry is looked up afresh each time. */
  private *load(name: string, { version, script }: Offer): Steps<void> {
    const context = `package ifneeded ${name} ${version.text}`;
    const failure = `attempt to provide package ${name} ${version.text} failed: `;
    this.entry(name).loading = version;
    try {
      yield* this.run(script, context, failure);
      const provided = this.provided(name);
      if (provided?.compare(version) === 0) return;
      const error = provided
        ? new TclError(`${failure}package ${name} ${provided.text} provided instead`, "TCL PACKAGE WRONGPROVIDE")
        : new TclError(`${failure}no version of package ${name} provided`, "TCL PACKAGE UNPROVIDED");
      throw error.addInfo(`("${context}" script)`);
    } catch (thrown) {
      this.entry(name).provided = undefined;
      throw thrown;
    } finally {
      this.entry(name).loading = undefined;
    }
  }

  private *run(script: Value, context: string, failure: string): Steps<void> {
    try {
      yield this.interp.evaluateGlobal(script);
    } catch (thrown) {
      const completion = asCompletion(thrown);
      const error =
        completion instanceof TclError
          ? completion
          : new TclError(`${failure}bad return code: ${completion.code}`, "TCL PACKAGE BADRESULT");
      throw error.addInfo(`("${context}" script)`);
    }
  }
}

function describe(requirements: readonly Requirement[]): string {
  return requirements.map((requirement) => ` ${requirement.description}`).join("");
}
