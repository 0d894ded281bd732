"""The reviewer's local web app. It keeps files and shows pages; every verdict comes from `checker.api`."""
