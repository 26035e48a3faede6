via: Somebody ----s
via-pp: Somebody ----s PP
