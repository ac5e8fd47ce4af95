import "./controls.css";
import type { ComponentChildren, VNode } from "preact";
import { Icon, type IconName } from "./icon.tsx";

interface Props {
  children: ComponentChildren;
  /** Without it, the button submits its form. */
  onClick?: () => void;
  primary?: boolean;
  plain?: boolean;
  icon?: IconName;
  disabled?: boolean;
  label?: string;
}

export function Button({ children, onClick, primary, plain, icon, disabled, label }: Props): VNode {
  const look = primary ? "button primary" : plain ? "button plain" : "button";
  return (
    <button
      type={onClick ? "button" : "submit"}
      class={look}
      onClick={onClick}
      disabled={disabled}
      aria-label={label}
    >
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}
