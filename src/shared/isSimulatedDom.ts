/**
 * Whether this is a DOM without layout, such as jsdom or happy-dom in an app's tests. Every supported
 * browser has `document.fonts`. A test that mocks it does so on the document, not on the prototype.
 */
export const isSimulatedDom = (): boolean => !("fonts" in Document.prototype);
