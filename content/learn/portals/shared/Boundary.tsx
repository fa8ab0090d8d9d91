import { Component, type ReactNode } from 'react';

/** An error boundary that prints what it caught. */
export class Boundary extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error) {
    return { error };
  }

  override render() {
    if (!this.state.error) return this.props.children;
    return (
      <p role="alert" style={{ color: 'var(--danger)' }}>
        Caught: {this.state.error.message}
      </p>
    );
  }
}
