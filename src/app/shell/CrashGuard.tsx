import { Component, type ReactNode } from 'react';
import { BackupButton } from '../backup/BackupButton';
import { messageOf } from '../ui/format';
import { Empty } from '../ui/Notice';

/** Catches a page that fails to draw, and offers the backup in its place. */
export class CrashGuard extends Component<{ children: ReactNode }, { failure?: string }> {
  override state: { failure?: string } = {};

  static getDerivedStateFromError(error: unknown): { failure: string } {
    return { failure: messageOf(error) };
  }

  override componentDidMount(): void {
    addEventListener('hashchange', this.tryAgain);
  }

  override componentWillUnmount(): void {
    removeEventListener('hashchange', this.tryAgain);
  }

  private readonly tryAgain = (): void => this.setState({ failure: undefined });

  override render(): ReactNode {
    if (this.state.failure === undefined) return this.props.children;
    const projectId = /^#\/p\/([^/]+)/.exec(location.hash)?.[1];
    return (
      <main className="page">
        <h1 className="unseen">Error</h1>
        <Empty title="This page has stopped working">
          <p>Everything that was shown as saved is still in this browser. Download a backup to be safe, then reload.</p>
          <div className="row">
            {projectId && <BackupButton projectId={projectId} className="primary" />}
            <button onClick={() => location.reload()}>Reload</button>
            <a href="#/">All projects</a>
          </div>
          <small>{this.state.failure}</small>
        </Empty>
      </main>
    );
  }
}
