"use client";

import { Component, type ReactNode } from "react";

/** Keeps a fault in one modal's content from reaching the others, or the app. */
export class ModalBoundary extends Component<{ onError: () => void; children: ReactNode }> {
  state = { failed: false };

  static getDerivedStateFromError() {
    return { failed: true };
  }

  componentDidCatch() {
    this.props.onError();
  }

  render() {
    return this.state.failed ? null : this.props.children;
  }
}
