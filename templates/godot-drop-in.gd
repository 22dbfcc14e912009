# @project@
