"""Work orders in the browser: what an upload holds, and what the orders say."""
