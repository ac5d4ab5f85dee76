export const ignore = () => {};
