"""The routes under `/lti`. The protocol behind them is in `web.lti`."""
