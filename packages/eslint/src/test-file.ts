export const isTestFile = (path: string): boolean => /[.-](spec|test)\.[cm]?[jt]sx?$/.test(path);
