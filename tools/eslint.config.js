import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import typescript from "typescript-eslint";

// The editor's test has MyJS programs named `.js`.
export default defineConfig(globalIgnores(["extension/test/workspace/"]), {
    files: ["**/*.ts"],
    extends: [js.configs.recommended, typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
        "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
        "@typescript-eslint/no-floating-promises": [
            "error",
            // Node's test runner waits for its own tests.
            { allowForKnownSafeCalls: [{ from: "package", package: "node:test", name: "test" }] },
        ],
    },
});
