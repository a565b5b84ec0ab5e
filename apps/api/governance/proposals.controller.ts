import { Body, Controller, Get, Param, Post, Query } from '@nestjs/common';
import { type Authenticated, type Principal, STAFF } from '#access';
import { ProposalReader, Proposals, Voting } from '#governance';
import { Allow, Caller, NoSignOff, NumberPath, PageQuery, Returns } from '../http/index.js';
import {
  MotionBody,
  NewProposalBody,
  ProposalsQuery,
  ProposalWithdrawalBody,
  VoteBody,
} from './proposals.dto.js';
import { PreviewPage, PreviewView, ProposalPage, ProposalView } from './proposals.views.js';

@Controller('v1/proposals')
export class ProposalsController {
  constructor(
    private readonly proposals: Proposals,
    private readonly proposalReader: ProposalReader,
    private readonly voting: Voting,
  ) {}

  @Get()
  @Allow(...STAFF)
  @Returns('List proposals, newest first', ProposalPage)
  list(@Caller() caller: Principal, @Query() query: ProposalsQuery) {
    return this.proposalReader.list(caller.email, query);
  }

  @Post()
  @Allow('operator', 'committee')
  @NoSignOff('The committee decides it')
  @Returns('Put a proposal to the committee', ProposalView, { status: 201 })
  async open(@Caller() { email }: Principal, @Body() proposal: NewProposalBody) {
    return this.proposalReader.get(email, await this.proposals.open(email, proposal));
  }

  @Post('preview')
  @Allow('operator', 'committee')
  @NoSignOff('It stores nothing')
  @Returns("Calculate a proposal's impact, and store nothing", PreviewView)
  preview(@Body() motion: MotionBody) {
    return this.proposals.preview(motion);
  }

  @Get(':id')
  @Allow(...STAFF)
  @Returns('Read a proposal with its preview and votes', ProposalView)
  get(@Caller() caller: Principal, @Param() { id }: NumberPath) {
    return this.proposalReader.get(caller.email, id);
  }

  @Get(':id/previews')
  @Allow(...STAFF)
  @Returns('List all the previews that a proposal has had, newest first', PreviewPage)
  previews(@Param() { id }: NumberPath, @Query() page: PageQuery) {
    return this.proposalReader.previews(id, page);
  }

  @Post(':id/votes')
  @Allow('committee')
  @NoSignOff('The quorum and the proposer are the other people')
  @Returns('Vote. The deciding vote applies the decision.', ProposalView, { status: 201 })
  async vote(@Caller() voter: Authenticated, @Param() { id }: NumberPath, @Body() vote: VoteBody) {
    await this.voting.vote(voter, id, vote);
    return this.proposalReader.get(voter.email, id);
  }

  @Post(':id/withdraw')
  @Allow('operator', 'committee')
  @NoSignOff('It leaves the index as it is')
  @Returns('Withdraw a proposal of your own', ProposalView)
  async withdraw(
    @Caller() { email }: Principal,
    @Param() { id }: NumberPath,
    @Body() { reason }: ProposalWithdrawalBody,
  ) {
    await this.proposals.withdraw(email, id, reason);
    return this.proposalReader.get(email, id);
  }
}
