import { alerts } from 'markmoor/features'

// A model may write a unit in round brackets after a display, so those are no label.
export const options = { brackets: true, labelSyntax: ['braces'], features: [alerts()] }

/** What differs from one message to the next, and from one moment to the next. */
export const optionsOf = ({ id, isDone }) => ({ prefix: `user-content-${id}-`, streaming: !isDone })
