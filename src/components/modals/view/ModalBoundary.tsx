"use client";

import { Component, type ReactNode } from "react";

/** Keeps an error in one modal's content from unmounting the other modals or the app. */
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
