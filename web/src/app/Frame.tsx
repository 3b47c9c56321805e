import { useDocumentTitle } from "@mantine/hooks";
import { type ReactNode, Suspense } from "react";
import { Link, useLocation } from "wouter";
import classes from "./Frame.module.css";

interface FrameProps {
  title: string;
  bar: ReactNode;
  banners?: ReactNode;
  children: ReactNode;
}

/** The one bar at the top, and under it the page, which fills the window and scrolls by itself. */
export function Frame({ title, bar, banners, children }: FrameProps) {
  useDocumentTitle(`${title} · Faultline`);
  return (
    <div className={classes.frame}>
      <header className={classes.bar}>
        <a className={classes.skip} href="#page">
          Skip to the page
        </a>
        <Link href="/" className={classes.brand}>
          <img src="/favicon.svg" alt="" />
          Faultline
        </Link>
        {bar}
      </header>
      {banners && (
        <aside aria-label="About this analysis" className={classes.banners}>
          {banners}
        </aside>
      )}
      <main id="page" tabIndex={-1} className={classes.page}>
        <Suspense>{children}</Suspense>
      </main>
    </div>
  );
}

interface TabsProps {
  label: string;
  tabs: { name: string; href: string }[];
  children?: ReactNode;
}

export function Tabs({ label, tabs, children }: TabsProps) {
  const [location] = useLocation();
  return (
    <nav aria-label={label} className={classes.tabs}>
      {tabs.map(({ name, href }) => (
        <Link key={href} href={href} aria-current={href === location ? "page" : undefined}>
          {name}
        </Link>
      ))}
      {children}
    </nav>
  );
}
