import { ModalHost } from "knurl";
import "knurl/styles.css";
import type { ReactNode } from "react";

export const metadata = { title: "Knurl in Next.js", icons: "data:," };

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        {children}
        <ModalHost />
      </body>
    </html>
  );
}
