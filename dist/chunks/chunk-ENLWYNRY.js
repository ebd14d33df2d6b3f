import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
var defaultSource=Math.random,uniform=(function sourceRandomUniform(source){function randomUniform(min,max){return min=min==null?0:+min,max=max==null?1:+max,arguments.length===1?(max=min,min=0):max-=min,
function(){return source()*max+min}}return randomUniform.source=sourceRandomUniform,randomUniform})(defaultSource),int=(function sourceRandomInt(source){function randomInt(min,max){return arguments.length<
2&&(max=min,min=0),min=Math.floor(min),max=Math.floor(max)-min,function(){return Math.floor(source()*max+min)}}return randomInt.source=sourceRandomInt,randomInt})(defaultSource),normal=(function sourceRandomNormal(source){
function randomNormal(mu,sigma){var x,r;return mu=mu==null?0:+mu,sigma=sigma==null?1:+sigma,function(){var y;if(x!=null)y=x,x=null;else do x=source()*2-1,y=source()*2-1,r=x*x+y*y;while(!r||r>1);return mu+
sigma*y*Math.sqrt(-2*Math.log(r)/r)}}return randomNormal.source=sourceRandomNormal,randomNormal})(defaultSource),logNormal=(function sourceRandomLogNormal(source){var N=normal.source(source);function randomLogNormal(){
var randomNormal=N.apply(this,arguments);return function(){return Math.exp(randomNormal())}}return randomLogNormal.source=sourceRandomLogNormal,randomLogNormal})(defaultSource),irwinHall=(function sourceRandomIrwinHall(source){
function randomIrwinHall(n){return(n=+n)<=0?()=>0:function(){for(var sum=0,i=n;i>1;--i)sum+=source();return sum+i*source()}}return randomIrwinHall.source=sourceRandomIrwinHall,randomIrwinHall})(defaultSource),
bates=(function sourceRandomBates(source){var I=irwinHall.source(source);function randomBates(n){if((n=+n)==0)return source;var randomIrwinHall=I(n);return function(){return randomIrwinHall()/n}}return randomBates.
source=sourceRandomBates,randomBates})(defaultSource),exponential=(function sourceRandomExponential(source){function randomExponential(lambda){return function(){return-Math.log1p(-source())/lambda}}return randomExponential.
source=sourceRandomExponential,randomExponential})(defaultSource),pareto=(function sourceRandomPareto(source){function randomPareto(alpha){if((alpha=+alpha)<0)throw new RangeError("invalid alpha");return alpha=
1/-alpha,function(){return Math.pow(1-source(),alpha)}}return randomPareto.source=sourceRandomPareto,randomPareto})(defaultSource),bernoulli=(function sourceRandomBernoulli(source){function randomBernoulli(p){
if((p=+p)<0||p>1)throw new RangeError("invalid p");return function(){return Math.floor(source()+p)}}return randomBernoulli.source=sourceRandomBernoulli,randomBernoulli})(defaultSource),geometric=(function sourceRandomGeometric(source){
function randomGeometric(p){if((p=+p)<0||p>1)throw new RangeError("invalid p");return p===0?()=>1/0:p===1?()=>1:(p=Math.log1p(-p),function(){return 1+Math.floor(Math.log1p(-source())/p)})}return randomGeometric.
source=sourceRandomGeometric,randomGeometric})(defaultSource),gamma=(function sourceRandomGamma(source){var randomNormal=normal.source(source)();function randomGamma(k,theta){if((k=+k)<0)throw new RangeError(
"invalid k");if(k===0)return()=>0;if(theta=theta==null?1:+theta,k===1)return()=>-Math.log1p(-source())*theta;var d=(k<1?k+1:k)-1/3,c=1/(3*Math.sqrt(d)),multiplier=k<1?()=>Math.pow(source(),1/k):()=>1;
return function(){do{do var x=randomNormal(),v=1+c*x;while(v<=0);v*=v*v;var u=1-source()}while(u>=1-.0331*x*x*x*x&&Math.log(u)>=.5*x*x+d*(1-v+Math.log(v)));return d*v*multiplier()*theta}}return randomGamma.
source=sourceRandomGamma,randomGamma})(defaultSource),beta=(function sourceRandomBeta(source){var G=gamma.source(source);function randomBeta(alpha,beta2){var X=G(alpha),Y=G(beta2);return function(){var x=X();
return x===0?0:x/(x+Y())}}return randomBeta.source=sourceRandomBeta,randomBeta})(defaultSource),binomial=(function sourceRandomBinomial(source){var G=geometric.source(source),B=beta.source(source);function randomBinomial(n,p){
return n=+n,(p=+p)>=1?()=>n:p<=0?()=>0:function(){for(var acc=0,nn=n,pp=p;nn*pp>16&&nn*(1-pp)>16;){var i=Math.floor((nn+1)*pp),y=B(i,nn-i+1)();y<=pp?(acc+=i,nn-=i,pp=(pp-y)/(1-y)):(nn=i-1,pp/=y)}for(var sign=pp<
.5,pFinal=sign?pp:1-pp,g=G(pFinal),s=g(),k=0;s<=nn;++k)s+=g();return acc+(sign?k:nn-k)}}return randomBinomial.source=sourceRandomBinomial,randomBinomial})(defaultSource),weibull=(function sourceRandomWeibull(source){
function randomWeibull(k,a,b){var outerFunc;return(k=+k)==0?outerFunc=x=>-Math.log(x):(k=1/k,outerFunc=x=>Math.pow(x,k)),a=a==null?0:+a,b=b==null?1:+b,function(){return a+b*outerFunc(-Math.log1p(-source()))}}
return randomWeibull.source=sourceRandomWeibull,randomWeibull})(defaultSource),cauchy=(function sourceRandomCauchy(source){function randomCauchy(a,b){return a=a==null?0:+a,b=b==null?1:+b,function(){return a+
b*Math.tan(Math.PI*source())}}return randomCauchy.source=sourceRandomCauchy,randomCauchy})(defaultSource),logistic=(function sourceRandomLogistic(source){function randomLogistic(a,b){return a=a==null?
0:+a,b=b==null?1:+b,function(){var u=source();return a+b*Math.log(u/(1-u))}}return randomLogistic.source=sourceRandomLogistic,randomLogistic})(defaultSource),poisson=(function sourceRandomPoisson(source){
var G=gamma.source(source),B=binomial.source(source);function randomPoisson(lambda){return function(){for(var acc=0,l=lambda;l>16;){var n=Math.floor(.875*l),t=G(n)();if(t>l)return acc+B(n-1,l/t)();acc+=
n,l-=t}for(var s=-Math.log1p(-source()),k=0;s<=l;++k)s-=Math.log1p(-source());return acc+k}}return randomPoisson.source=sourceRandomPoisson,randomPoisson})(defaultSource),mul=1664525,inc=1013904223,eps=1/
4294967296;function lcg(seed=Math.random()){let state=(0<=seed&&seed<1?seed/eps:Math.abs(seed))|0;return()=>(state=mul*state+inc|0,eps*(state>>>0))}export{normal,lcg};
