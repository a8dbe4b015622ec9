-- Two lands, with a sea between them.
return { { "##~~~~##", "##~~~~##", "##~~~~##", "##~~~~##", "##~~~~##", "##~~~~##" } }
