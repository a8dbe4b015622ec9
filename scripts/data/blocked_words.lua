-- No generated name may contain one of these. They are in ROT13, so that nobody has to read them in passing.
return {
  obscene = [[
    nany nahf nefr onfgneq ovgpu obyybpx obare obbo ohttre puvax pyvg pbpx pbba penc phz phag qvpx qvyqb qlxr snt
    sneg shpx shx tbbx ubzb wvmm xvxr xxx anmv arteb avtt betnfz cnxv cravf cvff cbbc cbea cevpx chor chff encr
    ergneq fpebg frzra frk funt fuvg fyhg fzrt fcrez fcvp gvgf gheq gjng intva ihyin jnax juber
  ]],
  from_books = [[
    naqbe naqhva natonaq natzne nepuraynaq neabe oryrevnaq orehan oerr pnybezra rynagevf ryraqry rertvba revnqbe
    rerobe rftnebgu rggvafzbbe rireubyg snqerk snatbea sryyvfr tbaqbyva tbaqbe unenq ungufva uboovg vfratneq
    vguvyvra xunmnq yvaqba ybevra yhgunqry zvexjbbq zbeqbe zbevn aneavn ahzrabe cneniry eubinavba euha eviraqryy
    ebuna fpnqevny fuver fvyireybqr gnfuonna gryzne greevf gunyvba glevna hegrnh inyvabe jvguljvaqyr
  ]],
}
