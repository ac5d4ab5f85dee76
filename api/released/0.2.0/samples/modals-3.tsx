import { modals } from "knurl";

modals.registerPosition("lower-third", { x: 0.5, y: 0.7, from: "translateX(-50vw)" });
modals.info({ title: "On air", position: "lower-third" });
