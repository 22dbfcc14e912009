// @project@
