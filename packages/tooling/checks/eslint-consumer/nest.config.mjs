// @ts-check
// Set up as `nest new` does on Nest 11, with the two lines that the manual adds.
import operaSteps from 'opera-steps/eslint';
import tseslint from 'typescript-eslint';

export default tseslint.config(
  { ignores: ['**/*.{js,cjs,mjs}'] },
  ...tseslint.configs.recommendedTypeChecked,
  {
    languageOptions: {
      sourceType: 'commonjs',
      parserOptions: { projectService: true, tsconfigRootDir: process.cwd() },
    },
  },
  operaSteps.configs.recommended,
);
